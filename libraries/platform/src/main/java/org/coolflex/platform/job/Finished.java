package org.coolflex.platform.job;

/** A job that has succeeded, read back as its records. */
public record Finished<Q, R>(String organisation, Q request, R result) {}
