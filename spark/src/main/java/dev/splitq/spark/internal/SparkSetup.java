package dev.splitq.spark.internal;

import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.BackendException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;

/** Spark's configuration for a run. It holds none of the run's own settings, and so no secret. */
final class SparkSetup {
    private static final String STANDALONE = "spark://";
    private static final Pattern THIS_MACHINE =
            Pattern.compile("local(-cluster)?(\\[.*])?|spark://(localhost|127\\.0\\.0\\.1):\\d+");
    private static final String VECTOR_OPTIONS =
            "--add-modules=jdk.incubator.vector -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0";
    private static final int CONNECT_MILLIS = 10_000;

    private SparkSetup() {}

    /** Adds defaults to what spark-submit or the {@code spark.*} system properties say. */
    static SparkConf configuration(String master) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "splitq")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.scheduler.minRegisteredResourcesRatio", "1")
                .setIfMissing("spark.executor.defaultJavaOptions", VECTOR_OPTIONS)
                .set("spark.speculation", "false");
        if (THIS_MACHINE.matcher(master).matches() && System.getenv("SPARK_LOCAL_IP") == null) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        return conf;
    }

    /** Fails at once if a standalone master does not listen, which Spark would take a minute to report. */
    static void checkReachable(String master) {
        if (!master.startsWith(STANDALONE) || master.contains(",")) {
            return;
        }
        try (Socket socket = new Socket()) {
            URI address = new URI(master);
            socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InvalidInputException("'" + master + "' is not of the form spark://HOST:PORT");
        } catch (IOException e) {
            throw new BackendException("cannot reach the Spark master " + master + ": " + e.getMessage(), e);
        }
    }
}
