package org.coolflex.platform.job;

import org.springframework.core.ResolvableType;

/** Finds the records of a kind of job from its declaration. */
final class JobTypes {
    private JobTypes() {}

    static <Q> Class<Q> request(JobKind<Q, ?> kind) {
        return argument(kind, 0);
    }

    static <R> Class<R> result(JobKind<?, R> kind) {
        return argument(kind, 1);
    }

    @SuppressWarnings("unchecked")
    private static <T> Class<T> argument(JobKind<?, ?> kind, int index) {
        return (Class<T>) ResolvableType.forClass(JobKind.class, kind.getClass())
                .getGeneric(index)
                .toClass();
    }
}
