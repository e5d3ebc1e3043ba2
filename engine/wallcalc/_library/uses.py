"""Uses: their keys, their reading, and the renaming of what they bring in."""

from typing import TYPE_CHECKING

from wallcalc._base.faults import Faults, suggest
from wallcalc._formula.owners import Ownership
from wallcalc._library.citations import single_spaced
from wallcalc._library.graph import Node, downstream, node_of, upstream, without
from wallcalc._library.measures import measured_bodies, names_needed_by
from wallcalc._library.namespace import Definition, Item, Namespace, check_stand_in
from wallcalc._library.naming import check_name, check_symbol
from wallcalc._library.rewriting import over_renamed_lists
from wallcalc._model.checks import Check
from wallcalc._model.lists import ItemList
from wallcalc._model.mentions import formulas_of
from wallcalc._model.quantities import Quantity
from wallcalc._model.uses import Use
from wallcalc._yaml.nodes import Pairs
from wallcalc._yaml.schema import Key, ListOf, MapOf, Record, Text

if TYPE_CHECKING:
    from wallcalc._library.graph import Graph

USE = Record(
    {
        "clause": Key(Text(), "The clause whose rules are brought in."),
        "system": Key(Text(), "The system whose rules are brought in."),
        "take": Key(ListOf(Text()), "The names wanted; what they need comes too. Left out: all."),
        "bind": Key(MapOf(Text()), "A name there, and the name here that takes its place."),
        "prefix": Key(Text(), "Put before the name of whatever depends on a bound name."),
        "subscript": Key(Text(), "Added to the symbol of whatever depends on a bound name."),
        "label": Key(Text(), "Added to the title of whatever depends on a bound name."),
        "names": Key(MapOf(Text()), "A name there, and its new name here."),
        "symbols": Key(MapOf(Text()), "A name there, and its new symbol here."),
    },
    short="clause",
)


def read_use(record: Pairs, faults: Faults) -> Use:
    if ("clause" in record) == ("system" in record):
        cause = "A use names either a clause or a system."
        faults.add(record.place, "uses", cause, 'Give "clause" or "system", not both.')
    names = _filled_pairs(record, "names")
    for new_name in names.values():
        check_name(new_name, record.at("names"), faults)
    symbols = _filled_pairs(record, "symbols")
    for name, symbol in symbols.items():
        check_symbol(name, symbol, record.at("symbols"), faults)
    return Use(
        place=record.place,
        clause=single_spaced(record.text("clause")),
        system=record.text("system"),
        take=tuple(record["take"]) if "take" in record else None,
        bind=_filled_pairs(record, "bind"),
        prefix=record.text("prefix"),
        subscript=record.text("subscript"),
        label=record.text("label"),
        names=names,
        symbols=symbols,
    )


def _filled_pairs(record: Pairs, key: str) -> dict[str, str]:
    return {name: text for name, text in record.pairs(key).items() if text}


def check_used_names(other: Namespace, use: Use, faults: Faults) -> bool:
    """Reports each name that the use mentions and `other` lacks. True if there is none."""
    known = {*other.quantities, *other.checks}
    unknown = {*(use.take or ()), *(use.names.keys() - other.lists.keys())} - known
    unknown |= {*use.bind, *use.symbols} - other.quantities.keys()
    for name in sorted(unknown):
        cause = f'{use.clause or use.system} has nothing named "{name}".'
        by_symbol = [q.name for q in other.quantities.values() if q.symbol == name]
        usual = suggest(name, sorted(known), "Before each colon, write a name of what is used.")
        remedy = f'Write its name, "{by_symbol[0]}".' if by_symbol else usual
        faults.add(use.place, "uses", cause, remedy)
    return not unknown


def check_binding(space: Namespace, use: Use, old: Quantity, faults: Faults) -> None:
    name = use.bind[old.name]
    if name in space.quantities:
        check_stand_in(space.quantities[name], old, faults)
    else:
        remedy = suggest(name, space.quantities, "Define it, as an input or a rule.")
        faults.add(use.place, "bind", f'Nothing here is named "{name}".', remedy)


def brought_in_by(use: Use, other: Namespace) -> Namespace:
    """What a use takes, renamed. Whatever no binding affects stays shared with other uses."""
    arrived = [here for _, here in arrivals(use, other)]
    return Namespace(
        {each.name: each for each in arrived if isinstance(each, Quantity)},
        {each.name: each for each in arrived if isinstance(each, Check)},
        other.clauses,
        {each.name: each for each in arrived if isinstance(each, ItemList)},
    )


def arrivals(use: Use, other: Namespace) -> list[tuple[Definition, Definition]]:
    """Each definition that a use takes, as it is there and as it is here."""
    bound = {Node(name) for name in use.bind}
    kept, affected = _kept_and_affected(use, other, bound)
    lists = {name: new for name, new in use.names.items() if name in other.lists}

    def new_name(node: Node) -> str:
        if node in bound:
            return use.bind[node.name]
        prefixed = f"{use.prefix}_{node.name}" if use.prefix and node in affected else node.name
        return use.names.get(node.name, prefixed)

    def rebind(item: Item) -> Item:
        node = node_of(item)
        item = over_renamed_lists(item, lists) if lists else item
        return item._replace(
            name=new_name(node),
            title=f"{item.title}, {use.label}" if use.label and node in affected else item.title,
            scope={symbol: new_name(Node(name)) for symbol, name in item.scope.items()},
        )

    def new_symbol(quantity: Quantity) -> str:
        marked = use.subscript and Node(quantity.name) in affected
        usual = f"{quantity.symbol}_{use.subscript}" if marked else quantity.symbol
        return use.symbols.get(quantity.name, usual)

    def new_quantity(quantity: Quantity) -> Quantity:
        return rebind(quantity)._replace(
            symbol=new_symbol(quantity),
            field_of=lists.get(quantity.field_of, quantity.field_of),
            for_each=lists.get(quantity.for_each, quantity.for_each),
        )

    def new_list(declared: ItemList) -> ItemList:
        return declared._replace(
            name=lists.get(declared.name, declared.name),
            source=lists.get(declared.source, declared.source),
            gives={key: use.names.get(name, name) for key, name in declared.gives.items()},
            owners={role: lists.get(name, name) for role, name in declared.owners.items()},
            only=use.names.get(declared.only, declared.only),
            points={
                key: tuple(use.names.get(name, name) for name in names)
                for key, names in declared.points.items()
            },
        )

    mentioned = {*use.bind, *use.names, *use.symbols, *(node.name for node in affected)}

    def new_item(item: Quantity | Check) -> Quantity | Check:
        if not lists and item.name not in mentioned and mentioned.isdisjoint(item.scope.values()):
            return item
        return new_quantity(item) if isinstance(item, Quantity) else rebind(item)

    return [
        *((each, new_item(each)) for each in kept),
        *((each, new_list(each)) for each in _lists_used_by(kept, other).values()),
    ]


def _kept_and_affected(
    use: Use, other: Namespace, bound: set[Node]
) -> tuple[list[Quantity | Check], set[Node]]:
    """What the use takes, and what is worked from the names that it binds."""
    if use.take is None and not bound:
        return other.items, set()
    affected = downstream(other.graph, bound)
    if use.take is None:
        return [item for item in other.items if node_of(item) not in bound], affected
    graph, take = without(other.graph, bound), set(use.take)
    wanted = [node for node in graph if node.name in take]
    kept = _with_what_lists_need(upstream(graph, wanted), graph, other)
    return [item for item in other.items if node_of(item) in kept], affected


def _with_what_lists_need(kept: set[Node], graph: "Graph", other: Namespace) -> set[Node]:
    """A list comes with the rules that find its items, or that say which of them count."""
    lists = _lists_used_by([item for item in other.items if node_of(item) in kept], other)
    needed = {Node(name) for each in lists.values() for name in names_needed_by(each)}
    lacking = [node for node in needed - kept if node in graph]
    return _with_what_lists_need(kept | upstream(graph, lacking), graph, other) if lacking else kept


def _lists_used_by(items: list[Quantity | Check], other: Namespace) -> dict[str, ItemList]:
    """Those that have a field here or are named after "over", and those related to them."""
    used = {item.field_of or item.for_each for item in items if isinstance(item, Quantity)}
    # Most lists have a field here, and looking through every formula for the others is slow.
    if len(_with_related(used, other.lists)) < len(other.lists):
        used |= {body.of_list for item in items for body in measured_bodies(item)}
        for formula in (formula for item in items for formula in formulas_of(item)):
            for call in formula.list_calls:
                used.update(call.over)
    return _with_related(used, other.lists)


def _with_related(names: set[str], lists: dict[str, ItemList]) -> dict[str, ItemList]:
    used = names | {each.source for each in lists.values() if each.name in names}
    # Items that stand for those of a list which is declared elsewhere go wherever this is used.
    used |= {each.source for each in lists.values() if each.source not in lists}
    used.discard("")
    families = Ownership({n: each.owners for n, each in lists.items() if each.owners}).families
    related = {families[name] for name in used if name in families}
    used |= {name for name, family in families.items() if family in related}
    return {name: each for name, each in lists.items() if {name, each.source} & used}
