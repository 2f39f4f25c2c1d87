package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Routing;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The backends that a routing means, after offline substitution, each with the checked options that apply to it.
 *
 * @param fallback empty if there is to be none, or if it is the default and that is not installed
 * @param partners the backends that complement any of those
 */
public record Selection(List<Choice> chosen, Optional<Choice> fallback, List<Choice> partners) {
    private static final String DEFAULT_FALLBACK = "auto";

    /** A backend with the user's values for its options, by bare key. */
    public record Choice(Installed backend, Map<String, String> options) {
        /** Leaves out option values, which may be secret. */
        @Override
        public String toString() {
            return backend.name();
        }
    }

    /**
     * Resolves names and options.
     *
     * @throws InvalidInputException if a name, a key or a value is wrong, or an offline run needs the network
     */
    public static Selection of(Routing routing, Catalog catalog, Consumer<String> warnings) {
        Optional<String> fallback = routing.fallback()
                .filter(name ->
                        !name.equals(DEFAULT_FALLBACK) || catalog.find(name).isPresent());
        List<String> names = new ArrayList<>(routing.backends());
        fallback.ifPresent(names::add);
        // Options may address a backend by the name that the user gave or by that of its offline substitute.
        Map<String, Installed> addressees = new LinkedHashMap<>();
        Map<String, Installed> actual = new HashMap<>();
        for (String name : names) {
            Installed named = catalog.get(name);
            Installed used = routing.offline() && named.isRemote() ? substitute(named, catalog, warnings) : named;
            addressees.put(name, named);
            addressees.put(used.name(), used);
            actual.put(name, used);
        }
        List<Installed> partners = catalog.all().stream()
                .filter(partner -> actual.values().stream().anyMatch(partner::complements))
                .toList();
        // A partner takes only options that name it, and appears in no message unless one does.
        partners.stream()
                .filter(partner ->
                        routing.options().keySet().stream().anyMatch(key -> key.startsWith(partner.name() + ".")))
                .forEach(partner -> addressees.put(partner.name(), partner));
        routing.options().forEach((key, value) -> check(key, value, addressees, catalog));
        Map<String, Choice> choices = new HashMap<>();
        actual.forEach((name, used) -> choices.put(name, new Choice(used, valuesFor(name, used, routing.options()))));
        return new Selection(
                routing.backends().stream().map(choices::get).toList(),
                fallback.map(choices::get),
                partners.stream()
                        .map(partner -> choices.getOrDefault(partner.name(), partnerChoice(partner, routing.options())))
                        .toList());
    }

    /** Returns whether this is splitq's own default backend, which is meant to have partners. */
    static boolean isDefault(Installed backend) {
        return backend.isBuiltIn() && backend.name().equals(DEFAULT_FALLBACK);
    }

    private static Choice partnerChoice(Installed partner, Map<String, String> given) {
        Map<String, String> named = new HashMap<>(given);
        named.keySet().removeIf(key -> !key.startsWith(partner.name() + "."));
        return new Choice(partner, valuesFor(partner.name(), partner, named));
    }

    private static Installed substitute(Installed remote, Catalog catalog, Consumer<String> warnings) {
        Installed local = remote.offlineSubstitute()
                .flatMap(catalog::find)
                .filter(candidate -> !candidate.isRemote())
                .orElseThrow(() -> new InvalidInputException(
                        "backend '" + remote.name() + "' is remote, so an offline run cannot use it"));
        warnings.accept("offline: using '" + local.name() + "' in place of '" + remote.name() + "'");
        return local;
    }

    private static void check(String key, String value, Map<String, Installed> addressees, Catalog catalog) {
        int dot = key.indexOf('.');
        String prefix = key.substring(0, Math.max(0, dot));
        Set<String> known = new TreeSet<>();
        boolean taken = false;
        for (Installed backend : addressees.values()) {
            for (Option<?> option : backend.options()) {
                String qualified = backend.name() + "." + option.key();
                known.add(dot < 0 ? option.key() : qualified);
                if (key.equals(option.key()) || key.equals(qualified)) {
                    option.parse(value);
                    taken = true;
                }
            }
        }
        if (taken) {
            return;
        } else if (catalog.find(prefix).isPresent() && !addressees.containsKey(prefix)) {
            throw new InvalidInputException(
                    "the option '" + key + "' is for backend '" + prefix + "', which this run does not use");
        }
        throw new InvalidInputException("there is no option '" + key + "' for "
                + String.join(" or ", addressees.keySet()) + Messages.suggest(key, known));
    }

    /** A key with a backend's name in front overrides the bare one. */
    private static Map<String, String> valuesFor(String name, Installed backend, Map<String, String> given) {
        Map<String, String> values = new HashMap<>();
        for (Option<?> option : backend.options()) {
            for (String prefix : List.of("", name + ".", backend.name() + ".")) {
                String value = given.get(prefix + option.key());
                if (value != null) {
                    values.put(option.key(), value);
                }
            }
        }
        return Map.copyOf(values);
    }
}
