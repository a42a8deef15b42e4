package org.coolflex.platform.store;

import java.sql.SQLException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.CannotCreateTransactionException;

/** Tells a database that has gone away from a fault of ours, whichever layer wrapped the news. */
public final class Outage {

    /** PostgreSQL's classes of errors for a lost connection, and for a server that is stopping or starting. */
    private static final Pattern STATES = Pattern.compile("08...|57P0.");

    /** What Hikari says, without a state, when a transaction rolls back on a connection that it saw break. */
    private static final String CLOSED = "Connection is closed";

    private Outage() {}

    public static boolean caused(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).anyMatch(Outage::isSign);
    }

    private static boolean isSign(Throwable failure) {
        if (failure instanceof SQLException sql) {
            return STATES.matcher(String.valueOf(sql.getSQLState())).matches() || CLOSED.equals(sql.getMessage());
        }
        return failure instanceof DataAccessResourceFailureException
                || failure instanceof TransientDataAccessException
                || failure instanceof CannotCreateTransactionException;
    }
}
