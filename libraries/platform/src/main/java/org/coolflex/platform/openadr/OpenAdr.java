package org.coolflex.platform.openadr;

import jakarta.servlet.http.HttpServletRequest;

/** Where OpenADR is served. The gateway answers for the token routes, and the market service for the rest. */
public final class OpenAdr {
    public static final String ROOT = "/openadr3/3.1.0";
    public static final String AUTH = ROOT + "/auth";

    private OpenAdr() {}

    /** Whether the request is for an OpenADR route that needs a token. */
    public static boolean needsToken(HttpServletRequest request) {
        return isAddressed(request) && !request.getServletPath().startsWith(AUTH + "/");
    }

    static boolean isAddressed(HttpServletRequest request) {
        // Unlike the request's URI, the servlet path is decoded, as it is when a route is chosen.
        return request.getServletPath().startsWith("/openadr3/");
    }
}
