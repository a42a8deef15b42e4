package org.coolflex.benchmarks.reliability;

/** Something that a client does over and over while processes die. */
@FunctionalInterface
interface Errand {

    /** Does it once, and returns the check of what must still be true when the trial is over. */
    Runnable run();
}
