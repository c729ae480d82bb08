package crashlab.compare;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.mustachejava.DefaultMustacheFactory;
import crashlab.document.DocBlock;
import crashlab.document.LatexDocument;
import crashlab.document.MarkdownDocument;
import crashlab.document.PlainDocument;
import crashlab.tests.Assignments;
import crashlab.writtenlogs.explain.ExplainFormat;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Every method's costs on one workload, as tables, JSON or a page of bar charts. */
public final class Comparison {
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

    public Comparison(Rounds rounds) {
        this.rounds = rounds;
        // ARIES goes last, as in a course.
        this.methods = new Assignments()
                .methods().stream()
                        .sorted(Comparator.comparing(algorithm -> !algorithm.isClassic()))
                        .map(algorithm -> Costs.measure(algorithm, rounds))
                        .toList();
    }

    public String publish(ExplainFormat format) {
        return switch (format) {
            case TEXT -> PlainDocument.of(document());
            case MARKDOWN -> MarkdownDocument.of(document());
            case LATEX -> LatexDocument.of(document());
            case JSON -> json();
            case HTML -> page();
        };
    }

    private List<DocBlock> document() {
        return List.of(
                new DocBlock.Heading(1, TITLE),
                new DocBlock.Paragraph(rounds.description()),
                new DocBlock.Heading(2, RUNNING),
                table(Cost.running()),
                new DocBlock.Paragraph(GROUPS),
                new DocBlock.Heading(2, RESTART),
                table(Cost.restart()));
    }

    private DocBlock table(List<Cost> costs) {
        List<List<String>> rows = methods.stream()
                .map(method -> Stream.concat(
                                Stream.of(method.method()), costs.stream().map(cost -> Long.toString(method.of(cost))))
                        .toList())
                .toList();
        return new DocBlock.Grid(
                Stream.concat(Stream.of("Method"), costs.stream().map(cost -> cost.title))
                        .toList(),
                rows);
    }

    private String json() {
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

    private String page() {
        Map<String, Object> page = Map.of(
                "title", TITLE,
                "workload", rounds.description(),
                "sections",
                        List.of(
                                Map.of(
                                        "name",
                                        RUNNING,
                                        "note",
                                        GROUPS,
                                        "charts",
                                        Cost.running().stream().map(this::chart).toList()),
                                Map.of(
                                        "name",
                                        RESTART,
                                        "note",
                                        "Each method restarts from what its own run left.",
                                        "charts",
                                        Cost.restart().stream().map(this::chart).toList())));
        return new DefaultMustacheFactory()
                .compile(TEMPLATE)
                .execute(new StringWriter(), page)
                .toString();
    }

    private Map<String, Object> chart(Cost cost) {
        boolean grouped = cost == Cost.GROUPED_LOG_FORCES;
        // Both charts of forces have one scale, so that the saving shows.
        long most = methods.stream()
                .mapToLong(method -> Math.max(method.of(cost), grouped ? method.of(Cost.LOG_FORCES) : 1))
                .max()
                .orElse(1);
        return Map.of(
                "caption",
                grouped ? "Log forces with group commit" : cost.title,
                "bars",
                methods.stream()
                        .map(method -> Map.of(
                                "method", method.method(),
                                "policy", method.policy(),
                                "count", Long.toString(method.of(cost)),
                                "width",
                                        String.format(
                                                Locale.ROOT, "%.1f", PERCENT * method.of(cost) / Math.max(1, most))))
                        .toList());
    }
}
