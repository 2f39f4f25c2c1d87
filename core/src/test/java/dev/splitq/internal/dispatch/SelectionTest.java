package dev.splitq.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splitq.BackendInfo;
import dev.splitq.Splitq;
import dev.splitq.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private final Fake cloud = new Fake("cloud");
    private final Fake local = new Fake("local");
    private final Splitq.Builder builder =
            Splitq.builder().provider(cloud).provider(local).backend("cloud");

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> new Rig(builder))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
        assertThat(cloud.opened).hasValue(0);
    }

    @Test
    void suggestsTheNearestBackend() {
        builder.fallback("lcoal");
        assertRefused("no backend 'lcoal'", "did you mean 'local'?");
    }

    @Test
    void suggestsTheNearestOption() {
        builder.option("shot", "3");
        assertRefused("no option 'shot'", "did you mean 'shots'?");
    }

    @Test
    void refusesAnOptionOfAnUnusedBackend() {
        builder.option("local.shots", "3");
        assertRefused("does not use");
    }

    @Test
    void checksTheFallbacksOptionsAtTheStart() {
        builder.fallback("local").option("local.shots", "0");
        assertRefused("shots takes a whole number");
    }

    @Test
    void theFallbackHidesNoConfigurationError() {
        cloud.obstacle = "there is no token";
        builder.fallback("local");
        assertRefused("'cloud'", "there is no token");
    }

    @Test
    void aPrefixedOptionOverridesABareOne() {
        List<Integer> shots = new ArrayList<>();
        cloud.onOpen = context -> shots.add(context.option(Fake.SHOTS));
        local.onOpen = cloud.onOpen;
        new Rig(builder.backend("cloud,local").option("local.shots", "9").option("shots", "5")).close();
        assertThat(shots).containsExactly(5, 9);
    }

    @Test
    void offlineRefusesARemoteBackendEvenAsTheFallback() {
        cloud.remote = true;
        builder.backend("local").fallback("cloud").offline(true);
        assertRefused("'cloud' is remote");
    }

    @Test
    void offlineUsesTheSubstituteWithANotice() {
        cloud.remote = true;
        cloud.substitute = "local";
        List<Integer> shots = new ArrayList<>();
        local.onOpen = context -> shots.add(context.option(Fake.SHOTS));
        try (Rig rig = new Rig(builder.offline(true).option("cloud.shots", "7"))) {
            assertThat(rig.dispatcher.solve(Rig.ring(3)).backend()).isEqualTo("local");
            assertThat(rig.notices.all()).containsExactly("offline: using 'local' in place of 'cloud'");
        }
        assertThat(shots).containsExactly(7);
        assertThat(cloud.opened).hasValue(0);
    }

    @Test
    void theListingOpensNoRemoteBackend() {
        cloud.remote = true;
        cloud.obstacle = "there is no token";
        List<BackendInfo> listed = builder.build().backends().stream()
                .filter(info -> info.origin().equals("application"))
                .toList();
        assertThat(listed).extracting(BackendInfo::name).containsExactly("cloud", "local");
        assertThat(listed.get(0).whyNotReady()).contains("there is no token");
        assertThat(listed.get(1).capabilities().orElseThrow().maxSize()).isEqualTo(100);
        assertThat(cloud.opened).hasValue(0);
    }
}
