package org.coolflex.system.allocation;

import java.time.OffsetDateTime;
import java.util.Map;
import org.coolflex.system.Running;
import org.coolflex.testing.Api;
import org.coolflex.testing.SharedData;
import org.jspecify.annotations.Nullable;

/** Suzhou's buildings under Philadelphia's 18 July, uploaded once. Both are real, but not from one place. */
record Suzhou(Api api, String districtId, String weatherId) {

    static final OffsetDateTime DAY = OffsetDateTime.parse("2025-07-18T00:00-05:00");

    private static @Nullable Suzhou uploaded;

    /** Signs in anew each time, since another test may have restarted the stack. */
    static Suzhou get() {
        Api api = Running.STACK.operator();
        if (uploaded == null) {
            uploaded = new Suzhou(
                    api,
                    api.create("/districts", SharedData.file("suzhou-buildings.geojson")),
                    api.create("/weather", SharedData.file("philadelphia-tmy3.epw")));
        }
        return new Suzhou(api, uploaded.districtId, uploaded.weatherId);
    }

    /** So much more from 11:00 to 14:00, and as much less from 18:00 to 21:00. */
    Map<String, Object> duckCurve(double kw) {
        return Requests.duckCurve(districtId, weatherId, DAY, kw);
    }
}
