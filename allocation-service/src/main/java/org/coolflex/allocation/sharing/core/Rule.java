package org.coolflex.allocation.sharing.core;

/** How the value of a joint plan is divided among the players. */
public enum Rule {
    /** Each player's blocks and share at stage 1's dual prices. No coalition does better alone. */
    CORE,
    /** The value alone, plus the surplus in proportion to what each adds to all the others. */
    MARGINAL,
    /** The mean of what a player adds, over the orders in which the players could join. */
    SHAPLEY;

    /** About how many coalitions of several players the rule must solve. */
    public long coalitions(int players) {
        return switch (this) {
            case CORE -> 1;
            case MARGINAL -> players;
            case SHAPLEY -> Shapley.coalitions(players);
        };
    }
}
