package org.coolflex.system.routes;

import java.util.List;

/** Who may do what with one organisation's resources. It is written from the roles' definitions, not from the code. */
final class AccessTable {
    /** The table's columns. The last three belong to other organisations. */
    static final List<String> WHO =
            List.of("the owner", "the owner's viewer", "an operator", "another aggregator", "another viewer");

    /**
     * The first line that matches a route applies, so a new collection is private to its organisation unless a line
     * says otherwise. {@code yes} is served. {@code blind} is served, with nothing of the owner's in the answer.
     * {@code out} is 404 if the request names one of the owner's resources, and otherwise {@code blind}.
     */
    private static final String LINES = """
            POST./clients                                              403  403  yes    403    403
            DELETE./clients/.*                                         403  403  yes    404    403
            GET./fleets/.*/(model|groups)                              yes  yes  403    404    404
            GET./evaluations/.*/units                                  yes  yes  403    404    404
            GET./control-runs/.*/commands                              yes  yes  403    404    404
            POST./(control-runs|controllers|controllers/.*/ticks)      yes  403  403    404    403
            POST./auctions/.*/bids                                     yes  403  blind  blind  403
            GET./auctions/.*/bids                                      yes  yes  blind  blind  404
            GET./auctions/.*/bids/.*                                   yes  yes  404    404    404
            DELETE./auctions/.*/bids/.*                                yes  403  404    404    403
            (POST|DELETE)./(auctions|events).*                         403  403  yes    403    403
            GET./auctions/.*/audit                                     yes  yes  blind  blind  404
            GET./(auctions|events)/.*                                  yes  yes  yes    blind  404
            GET.*                                                      yes  yes  yes    out    out
            .*                                                         yes  403  yes    out    403
            """;

    private AccessTable() {}

    static List<String> expected(Route route) {
        return LINES.lines()
                .map(line -> List.of(line.split(" +", -1)))
                .filter(cells -> route.toString().matches(cells.get(0)))
                .map(cells -> cells.subList(1, cells.size()))
                .findFirst()
                .orElseThrow();
    }

    static boolean isForOperators(Route route) {
        return expected(route).get(0).equals("403");
    }
}
