"""Lists whose items belong to the items of other lists, as a wall belongs to a storey.

A value of the owner comes down to each of its items, and "per" sums the items up to their owner.
"""

from collections.abc import Iterable, Mapping

from wallcalc._base.faults import ReadError, quoted, suggest

Link = tuple[str, str]
"""A list, and the role in which the items of another own its items."""

Route = tuple[Link, ...]
"""The way up from a list to its owner, or to its owner's owner."""


class Ownership:
    """`owners` gives, for each list that belongs to others, the list in each role."""

    def __init__(self, owners: Mapping[str, Mapping[str, str]]) -> None:
        self.owners = owners
        self._routes = {name: self._routes_from(name) for name in owners}
        self._first_routes = {
            (name, self.end_of(route)): route
            for name, routes in self._routes.items()
            for route in reversed(routes)
        }
        self.families: dict[str, str] = {}
        """Each related list, with the one that stands for them all. They share an axis."""
        for name, roles in owners.items():
            joined = {self.families.get(each, each) for each in (name, *roles.values())}
            related = [each for each, family in self.families.items() if family in joined]
            self.families |= dict.fromkeys([*related, name, *roles.values()], min(joined))

    def __bool__(self) -> bool:
        return bool(self.owners)

    def _routes_from(self, start: str) -> list[Route]:
        """The shortest first; and among those, by the order in which the roles are declared."""
        routes: list[Route] = [((start, role),) for role in self.owners[start]]
        for route in routes:
            end = self.end_of(route)
            if all(end != name for name, _ in route):
                routes += [(*route, (end, role)) for role in self.owners.get(end, ())]
        return routes

    def end_of(self, route: Route) -> str:
        name, role = route[-1]
        return self.owners[name][role]

    def routes_from(self, name: str) -> list[Route]:
        return self._routes.get(name, [])

    def route(self, name: str, owner: str) -> Route | None:
        """The way by which the values of `owner` come down to the list, if they do."""
        return self._first_routes.get((name, owner))

    def route_to_role(self, name: str, role: str) -> Route:
        routes = self.routes_from(name)
        for route in routes:
            if route[-1][1] == role:
                return route
        roles = [route[-1][1] for route in routes]
        remedy = suggest(role, roles, 'Name its owner under "belongs_to".')
        raise ReadError(f"The items of {name} belong to no {quoted(role)}.", remedy)

    def link_in_role(self, role: str) -> Link:
        holders = [name for name, roles in self.owners.items() if role in roles]
        if len(holders) != 1:
            cause = f"{len(holders)} lists belong to a {quoted(role)}."
            raise ReadError(cause, 'After "of", name a role that just one list has.')
        return holders[0], role

    def finest(self, lists: Iterable[str]) -> frozenset[str]:
        """The lists, less those whose values come down to another of them."""
        every = frozenset(lists)
        related = every & self.families.keys()
        if len(related) < 2:
            return every
        owners = {self.end_of(route) for name in related for route in self.routes_from(name)}
        kept = sorted(related - owners)
        if len({self.families[name] for name in kept}) < len(kept):
            cause = f"It runs over {' and '.join(kept)}, and neither belongs to the other."
            raise ReadError(cause, 'Reduce one of them first, as with "sum(... per OWNER)".')
        return every - owners


NO_OWNERS = Ownership({})
