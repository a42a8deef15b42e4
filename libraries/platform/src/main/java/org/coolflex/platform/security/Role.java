package org.coolflex.platform.security;

/** What a client may do. */
public enum Role {
    /** Acts in every organisation. */
    OPERATOR,
    /** Creates and reads its own organisation's resources. */
    AGGREGATOR,
    /** Reads its own organisation's resources. */
    VIEWER
}
