package org.coolflex.launcher.stack;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import org.coolflex.launcher.Failure;

/** Where the services find PostgreSQL. */
record Database(String url, String user, String password) {
    static final String URL_SETTING = "COOLFLEX_DATABASE_URL";
    static final String DEFAULT_USER = "coolflex";

    private static final String USER_SETTING = "COOLFLEX_DATABASE_USER";
    private static final String PASSWORD_SETTING = "COOLFLEX_DATABASE_PASSWORD";

    /** The user's own PostgreSQL, if the environment names one. */
    static Optional<Database> ofUser() {
        Map<String, String> settings = System.getenv();
        return Optional.ofNullable(settings.get(URL_SETTING))
                .filter(url -> !url.isBlank())
                .map(url -> new Database(
                        url,
                        settings.getOrDefault(USER_SETTING, DEFAULT_USER),
                        settings.getOrDefault(PASSWORD_SETTING, "")));
    }

    Map<String, String> environment() {
        return Map.of(URL_SETTING, url, USER_SETTING, user, PASSWORD_SETTING, password);
    }

    Connection connect() throws SQLException {
        DriverManager.setLoginTimeout(10);
        return DriverManager.getConnection(url, user, password);
    }

    /** Why the database cannot be used, if it cannot. */
    Optional<String> fault() {
        if (!url.startsWith("jdbc:postgresql://")) {
            return Optional.of("the address must look like jdbc:postgresql://HOST:5432/DATABASE");
        }
        try {
            connect().close();
            return Optional.empty();
        } catch (SQLException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    void requireUsable() {
        fault().ifPresent(fault -> {
            throw new Failure("Your PostgreSQL cannot be used: %s%nCheck %s, %s and %s."
                    .formatted(fault, URL_SETTING, USER_SETTING, PASSWORD_SETTING));
        });
    }
}
