"""The graph of what needs what. networkx is slow to import, so it is imported only on use."""

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple

from wallcalc._formula.tree import symbols_in
from wallcalc._model.branches import body_symbols
from wallcalc._model.checks import Check
from wallcalc._model.quantities import Quantity

if TYPE_CHECKING:
    import networkx as nx

    Graph = nx.DiGraph["Node"]


class Node(NamedTuple):
    """A check may share its name with a rule, so the name alone does not identify it."""

    name: str
    is_check: bool = False


def node_of(item: Quantity | Check) -> Node:
    return Node(item.name, isinstance(item, Check))


def needs_of(item: Quantity | Check) -> set[str]:
    """The names that it can need. Its conditions may look at its own result; its method may not."""
    names = set(item.scope.values())
    if item.name in names and isinstance(item, Quantity) and item.name not in worked_from(item):
        names.discard(item.name)
        if item.beside in item.scope:
            names.add(item.scope[item.beside])
    return names


def worked_from(item: Quantity | Check) -> set[str]:
    """The names that its value comes from, without those that only guard or caution it."""
    if isinstance(item, Check):
        symbols = {*item.demand.symbols, *item.capacity.symbols}
    else:
        symbols = set()
        for branch in item.branches:
            symbols.update(body_symbols(branch.body))
            if branch.when:
                symbols.update(symbols_in(branch.when))
    return {item.scope[symbol] for symbol in symbols if symbol in item.scope}


def graph_of(
    quantities: Mapping[str, Quantity],
    checks: Mapping[str, Check],
    needs: Callable[[Quantity | Check], Iterable[str]] = needs_of,
) -> "Graph":
    """Edges run from what is needed to what needs it."""
    import networkx as nx

    items: list[Quantity | Check] = [*quantities.values(), *checks.values()]
    graph: Graph = nx.DiGraph()
    nodes = list(map(node_of, items))
    graph.add_nodes_from(nodes)
    values = {node.name: node for node in nodes if not node.is_check}
    graph.add_edges_from(
        (values.get(name) or Node(name), node)
        for node, item in zip(nodes, items, strict=True)
        for name in sorted(needs(item))
    )
    return graph


def upstream(graph: "Graph", nodes: Iterable[Node]) -> set[Node]:
    """The nodes with all their ancestors."""
    return downstream(graph.reverse(copy=False), nodes)


def downstream(graph: "Graph", nodes: Iterable[Node]) -> set[Node]:
    """The nodes with all their descendants."""
    import networkx as nx

    return {node for layer in nx.bfs_layers(graph, list(nodes)) for node in layer}


def without(graph: "Graph", nodes: Collection[Node]) -> "Graph":
    """A view of the graph, which is left as it is."""
    import networkx as nx

    return nx.subgraph_view(graph, filter_node=lambda node: node not in nodes) if nodes else graph


def loops(graph: "Graph") -> list[list[str]]:
    """One loop from each knot of the graph, in the order in which each needs the next."""
    import networkx as nx

    found = []
    for knot in nx.strongly_connected_components(graph):
        start = min(knot)
        if len(knot) > 1 or graph.has_edge(start, start):
            cycle = nx.find_cycle(graph.subgraph(knot).reverse(), start)
            found.append([edge[0].name for edge in cycle])
    return found
