package dev.splitq.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.Method;
import dev.splitq.Result;
import dev.splitq.Splitq;
import dev.splitq.StopReason;
import dev.splitq.generate.MaxCuts;
import dev.splitq.model.InvalidInputException;
import dev.splitq.model.Model;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SparkTest {
    private static final String MASTER = "local[2]";
    private static final Model TORUS = MaxCuts.torus(12, 12, MaxCuts.Weights.GAUSSIAN, 1);

    private static SparkContext spark;

    @BeforeAll
    static void start() {
        spark = new SparkContext(SparkSetup.configuration(MASTER));
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void thePaperMethodGivesTheLocalResult() {
        Splitq.Builder paper = Splitq.builder()
                .method(Method.PAPER)
                .backend("random")
                .qubits(12)
                .rounds(3)
                .seed(5);
        Result local = paper.build().solve(TORUS);
        Result remote = paper.spark(MASTER).build().solve(TORUS);
        assertThat(remote.solution()).isEqualTo(local.solution());
        assertThat(remote.subproblemSizes()).isEqualTo(local.subproblemSizes());
    }

    @Test
    void islandsShareTheCallLimitAndLeaveTheApplicationsContextRunning() {
        Result result = Splitq.builder()
                .backend("exact")
                .qubits(10)
                .maxCalls(2000)
                .spark(MASTER)
                .build()
                .solve(TORUS);
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_CALLS);
        assertThat(result.subproblemCount()).isEqualTo(2000);
        assertThat(result.objective()).isPositive();
        assertThat(spark.isStopped()).isFalse();
    }

    @Test
    void anotherMasterThanTheRunningOneIsRefused() {
        assertThatThrownBy(() -> Splitq.builder().spark("local[1]").build().solve(TORUS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(MASTER);
    }

    @Test
    void aDriverForThisMachineStaysOnLoopback() {
        assertThat(spark.getConf().get("spark.driver.host")).isEqualTo("127.0.0.1");
        assertThat(spark.uiWebUrl().isEmpty()).isTrue();
    }

    @Test
    void aMasterWithoutAPortIsRefused() {
        assertThatThrownBy(() -> SparkSetup.checkReachable("spark://127.0.0.1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("HOST:PORT");
    }
}
