package crashlab.engine.live;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.live.Waiters.Request;
import crashlab.engine.live.Waiters.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random histories, compared after each step with a model that locks byte by byte and lists every path. */
class LockWaitsModelTest {
    private static final int TXNS = 6;
    private static final int STEPS = 60;

    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void waitsGrantsAndVictimsAreThoseOfThePlainModel(@ForAll long seed) {
        Random random = new Random(seed);
        Model model = new Model();
        List<String> history = new ArrayList<>();
        try (Waiters waiters = new Waiters()) {
            for (int step = 0; step < STEPS; step++) {
                history.add(step(random, waiters, model));
                assertThat(waiters.states()).as("after %s", history).isEqualTo(model.states);
            }
            // Nobody waits for ever: while any are left, one of them can end.
            while (!model.states.isEmpty()) {
                int txn = model.states.keySet().stream()
                        .filter(each -> model.states.get(each) != State.WAITING)
                        .findFirst()
                        .orElseThrow();
                waiters.end(txn);
                model.end(txn);
                assertThat(waiters.states()).as("ending after %s", history).isEqualTo(model.states);
            }
        }
    }

    private static String step(Random random, Waiters waiters, Model model) {
        int txn = random.nextInt(TXNS);
        State state = model.states.getOrDefault(txn, State.GRANTED);
        boolean leaves = random.nextInt(8) == 0;
        if (state == State.WAITING) {
            if (!leaves) {
                return "-";
            }
            waiters.interrupt(txn);
            model.refuse(txn, State.INTERRUPTED);
            model.grant();
            return "interrupt " + txn;
        } else if (state != State.GRANTED || leaves) {
            waiters.end(txn);
            model.end(txn);
            return "end " + txn;
        }
        Request request =
                new Request(txn, random.nextInt(2), random.nextInt(4), 1 + random.nextInt(2), random.nextInt(5) < 2);
        waiters.ask(request);
        model.ask(request);
        return request.toString();
    }

    private static final class Model {
        private record Edge(int from, int to) {}

        final Map<Integer, State> states = new TreeMap<>();
        private final List<Request> held = new ArrayList<>();
        private final List<Request> queue = new ArrayList<>();
        private final Set<Edge> queuedBehind = new HashSet<>();

        void ask(Request request) {
            int txn = request.txn();
            List<Edge> edges = queue.stream()
                    .filter(earlier -> clash(earlier, request))
                    .filter(earlier -> paths(List.of(earlier.txn()), txn).isEmpty())
                    .map(earlier -> new Edge(txn, earlier.txn()))
                    .toList();
            queuedBehind.addAll(edges);
            queue.add(request);
            states.put(txn, State.WAITING);
            for (List<List<Integer>> cycles = paths(List.of(txn), txn);
                    !cycles.isEmpty();
                    cycles = paths(List.of(txn), txn)) {
                int victim = cycles.stream()
                        .map(Collections::max)
                        .min(Comparator.naturalOrder())
                        .orElseThrow();
                refuse(victim, State.DEADLOCK);
            }
            grant();
        }

        void end(int txn) {
            held.removeIf(lock -> lock.txn() == txn);
            states.remove(txn);
            grant();
        }

        void refuse(int txn, State why) {
            dequeue(txn);
            states.put(txn, why);
        }

        void grant() {
            for (Request request : List.copyOf(queue)) {
                if (IntStream.range(0, TXNS).noneMatch(other -> waitsFor(request.txn(), other))) {
                    dequeue(request.txn());
                    held.add(request);
                    states.put(request.txn(), State.GRANTED);
                }
            }
        }

        private void dequeue(int txn) {
            queue.removeIf(request -> request.txn() == txn);
            queuedBehind.removeIf(edge -> edge.from() == txn || edge.to() == txn);
        }

        private boolean waitsFor(int from, int to) {
            return queuedBehind.contains(new Edge(from, to))
                    || queue.stream()
                            .filter(request -> request.txn() == from)
                            .anyMatch(request ->
                                    held.stream().anyMatch(lock -> lock.txn() == to && clash(lock, request)));
        }

        /** Every way to continue the path to the goal without passing a transaction twice. */
        private List<List<Integer>> paths(List<Integer> path, int goal) {
            List<List<Integer>> found = new ArrayList<>();
            for (int next = 0; next < TXNS; next++) {
                if (waitsFor(path.get(path.size() - 1), next)) {
                    List<Integer> longer = new ArrayList<>(path);
                    longer.add(next);
                    if (next == goal) {
                        found.add(longer);
                    } else if (!path.contains(next)) {
                        found.addAll(paths(longer, goal));
                    }
                }
            }
            return found;
        }

        private static boolean clash(Request one, Request other) {
            return one.txn() != other.txn()
                    && (one.exclusive() || other.exclusive())
                    && !Collections.disjoint(bytes(one), bytes(other));
        }

        private static List<Integer> bytes(Request request) {
            return IntStream.range(0, request.length())
                    .mapToObj(index -> 100 * request.page() + request.offset() + index)
                    .toList();
        }
    }
}
