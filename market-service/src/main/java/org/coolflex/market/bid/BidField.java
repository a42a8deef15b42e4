package org.coolflex.market.bid;

/** The fields of a building in a bid. */
enum BidField {
    ID,
    START_PRICE,
    SHARE,
    MIN_SHARE,
    STAGES,
    KW,
    SLOPE;

    /** Where the field is in a building's JSON. */
    String path(int stage) {
        return switch (this) {
            case ID -> "buildingId";
            case START_PRICE -> "startPricePerKw";
            case SHARE -> "surplusShare";
            case MIN_SHARE -> "minSurplusShare";
            case STAGES -> "stages";
            case KW -> "stages[" + stage + "].kw";
            case SLOPE -> "stages[" + stage + "].slope";
        };
    }
}
