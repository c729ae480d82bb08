package crashlab.writtenlogs.exercise;

import crashlab.replay.tracepage.Storyboard;
import crashlab.replay.tracepage.TracePage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One HTML file on which a student works an exercise. It holds the answers and the trace page, and no algorithm. */
public final class PracticePage {
    /** The longest log that gets one. */
    public static final int MAX_RECORDS = 200;

    private PracticePage() {}

    public static String of(String title, Exercise exercise, Storyboard trace) {
        List<Map<String, Object>> stages = exercise.questions().stream()
                .filter(question -> !question.onPaper())
                .map(question -> stage(question, trace))
                .toList();
        Map<String, Object> page = new HashMap<>();
        page.put("title", title);
        page.put("given", exercise.printed().data());
        page.put("rules", (exercise.rules() + " " + exercise.freeOrder()).strip());
        page.put("lastLsn", exercise.lastLsn().value());
        page.put("lsnStep", exercise.lsnStep());
        page.put("stages", stages);
        page.put("trace", TracePage.of(trace));
        return TracePage.assemble(PracticePage.class, "practice", page);
    }

    private static Map<String, Object> stage(Exercise.Question question, Storyboard trace) {
        List<?> tables =
                question.tables().stream().map(table -> table(table, trace)).toList();
        return Map.of("topic", question.topic(), "text", question.text(), "tables", tables);
    }

    private static Map<String, Object> table(AnswerTable table, Storyboard trace) {
        List<?> columns = table.headings.stream()
                .map(it -> Map.of("name", it.name(), "rule", it.rule(), "choices", it.choices()))
                .toList();
        List<?> rows = table.rows.stream().map(row -> row(row, trace)).toList();
        return Map.of("orderRule", table.orderRule, "columns", columns, "rows", rows);
    }

    private static Map<String, Object> row(AnswerTable.AnswerRow row, Storyboard trace) {
        List<?> cells = row.answers().stream().map(PracticePage::cell).toList();
        return Map.of("step", trace.stepAbout(row.phase(), row.focus()), "after", row.after(), "cells", cells);
    }

    private static Map<String, Object> cell(AnswerTable.Answer it) {
        return Map.of("text", it.text(), "hint", it.hint(), "alsoRight", it.alsoRight(), "appended", it.appended());
    }
}
