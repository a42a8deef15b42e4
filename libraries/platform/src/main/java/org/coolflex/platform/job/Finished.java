package org.coolflex.platform.job;

import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;

/** A job that has succeeded, read back as its records. The result, which may be large, is read when first asked for. */
public final class Finished<Q, R> {

    private final String organisation;
    private final Q request;
    private final SingletonSupplier<R> result;

    Finished(String organisation, Q request, Supplier<R> result) {
        this.organisation = organisation;
        this.request = request;
        this.result = SingletonSupplier.of(result);
    }

    public String organisation() {
        return organisation;
    }

    public Q request() {
        return request;
    }

    public R result() {
        return result.obtain();
    }
}
