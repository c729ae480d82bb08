package crashlab.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mustachejava.DefaultMustacheFactory;
import crashlab.document.Document;
import crashlab.document.OutputFormat;
import crashlab.replay.assignment.Catalog;
import crashlab.replay.method.RecoveryMethod;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every method's costs on one workload, as tables, JSON or a page of bar charts. */
public final class Comparison implements OutputFormat.Printable {
    private static final String TITLE = "Recovery methods compared";
    private static final String RUNNING = "While running";
    private static final String RESTART = "The restart";
    private static final String GROUPS = "With group commit, the commits of a round share a force and are"
            + " acknowledged together. That changes no other count.";
    private static final String TEMPLATE = "crashlab/compare/comparison.mustache";
    private static final int JSON_VERSION = 1;
    private static final double PERCENT = 100;

    private final Rounds rounds;
    private final List<Costs> methods;

    record Section(String name, String note, List<Chart> charts) {}

    record Chart(String caption, List<Bar> bars) {}

    record Bar(String method, String policy, long count, String width) {}

    public Comparison(Catalog catalog, Rounds rounds) {
        this.rounds = rounds;
        // As in a course, the methods without tables come first.
        this.methods = catalog.methods().stream()
                .sorted(Comparator.comparing(RecoveryMethod::keepsTables))
                .map(method -> Costs.measure(method, rounds))
                .toList();
    }

    @Override
    public Document document() {
        Document document = new Document().heading(1, TITLE).paragraph(rounds.description());
        table(document.heading(2, RUNNING), Cost.running()).paragraph(GROUPS);
        return table(document.heading(2, RESTART), Cost.restart());
    }

    private Document table(Document document, List<Cost> costs) {
        return document.table(
                methods,
                method -> row(method.method(), costs, cost -> Long.toString(method.of(cost))),
                row("Method", costs, cost -> cost.title).toArray(String[]::new));
    }

    private static List<String> row(String first, List<Cost> costs, Function<Cost, String> cell) {
        return Stream.concat(Stream.of(first), costs.stream().map(cell)).toList();
    }

    @Override
    public String json() {
        ObjectMapper mapper = new ObjectMapper();
        ObjectNode root = mapper.createObjectNode().put("format", JSON_VERSION);
        root.set("workload", mapper.valueToTree(rounds));
        ArrayNode rows = root.putArray("methods");
        for (Costs method : methods) {
            ObjectNode row = rows.addObject().put("method", method.method()).put("policy", method.policy());
            method.counts().forEach((cost, count) -> row.put(cost.key, count));
        }
        return root + "\n";
    }

    @Override
    public String html() {
        List<Section> sections = List.of(
                new Section(RUNNING, GROUPS, charts(Cost.running())),
                new Section(RESTART, "Each method restarts from what its own run left.", charts(Cost.restart())));
        Map<String, Object> page = Map.of("title", TITLE, "workload", rounds.description(), "sections", sections);
        return new DefaultMustacheFactory()
                .compile(TEMPLATE)
                .execute(new StringWriter(), page)
                .toString();
    }

    private List<Chart> charts(List<Cost> costs) {
        return costs.stream().map(this::chart).toList();
    }

    private Chart chart(Cost cost) {
        boolean grouped = cost == Cost.GROUPED_LOG_FORCES;
        // Both charts of forces have one scale, so that the saving shows.
        long most = methods.stream()
                .mapToLong(method -> Math.max(method.of(cost), grouped ? method.of(Cost.LOG_FORCES) : 1))
                .max()
                .orElse(1);
        List<Bar> bars = methods.stream()
                .map(method -> new Bar(
                        method.method(),
                        method.policy(),
                        method.of(cost),
                        String.format(Locale.ROOT, "%.1f", PERCENT * method.of(cost) / Math.max(1, most))))
                .toList();
        return new Chart(grouped ? "Log forces with group commit" : cost.title, bars);
    }
}
