package org.coolflex.platform.monitoring;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Gives back the memory that a large job made the process take. The serial collector shrinks the heap only in a full
 * collection, which an idle process would never come to.
 */
@Component
class IdleMemory {

    private static final Logger LOG = LoggerFactory.getLogger(IdleMemory.class);
    private static final int PERIOD_SECONDS = 5;

    /** A process is idle if it used less than a twentieth of a core. */
    private static final Duration IDLE_CPU = Duration.ofSeconds(PERIOD_SECONDS).dividedBy(20);

    private Duration cpuSoFar = Duration.ZERO;
    private boolean wasBusy;

    @Scheduled(fixedDelay = PERIOD_SECONDS, timeUnit = TimeUnit.SECONDS)
    void release() {
        boolean busy = cpu().minus(cpuSoFar).compareTo(IDLE_CPU) > 0;
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        if (wasBusy && !busy) {
            if (heap.getCommitted() > heap.getInit()) {
                System.gc();
            }
            trimNativeHeap();
        }
        wasBusy = busy;
        cpuSoFar = cpu();
    }

    /** The C library keeps what the compiler and the solvers have freed, until it is asked. */
    private static void trimNativeHeap() {
        try {
            ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "systemTrimNativeHeap",
                            null,
                            null);
        } catch (JMException e) {
            LOG.debug("This JVM cannot trim its native heap", e);
        }
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
