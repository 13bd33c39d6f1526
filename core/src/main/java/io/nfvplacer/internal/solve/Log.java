package io.nfvplacer.internal.solve;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** The library's logger. SLF4J complains on standard error if it has no provider, so it is not started without one. */
public final class Log {
    private static final Logger LOGGER = hasProvider() ? LoggerFactory.getLogger("io.nfvplacer") : NOPLogger.NOP_LOGGER;

    private Log() {}

    public static Logger get() {
        return LOGGER;
    }

    private static boolean hasProvider() {
        try {
            return System.getProperty("slf4j.provider") != null
                    || ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader())
                            .iterator()
                            .hasNext();
        } catch (LinkageError | ServiceConfigurationError olderOrOddSetUp) {
            return true;
        }
    }
}
