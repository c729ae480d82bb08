package crashlab.writtenlogs.exercise;

import crashlab.replay.tracepage.Storyboard;
import crashlab.replay.tracepage.TracePage;
import java.util.List;
import java.util.Map;

/** One HTML file on which a student works an exercise. It holds the answers and the trace page, and no algorithm. */
public final class PracticePage {
    /** The longest log that gets one. */
    public static final int MAX_RECORDS = 200;

    private PracticePage() {}

    public static String of(String title, Exercise exercise, Storyboard trace) {
        List<Object> stages = exercise.questions().stream()
                .filter(question -> !question.onPaper())
                .<Object>map(question -> Map.of(
                        "topic", question.topic(),
                        "text", question.text(),
                        "tables",
                                question.tables().stream()
                                        .map(table -> table(table, trace))
                                        .toList()))
                .toList();
        return TracePage.assemble(
                PracticePage.class,
                "practice",
                Map.of(
                        "title",
                        title,
                        "given",
                        exercise.printed().data(),
                        "rules",
                        (exercise.rules() + " " + exercise.freeOrder()).strip(),
                        "lastLsn",
                        exercise.lastLsn().value(),
                        "lsnStep",
                        exercise.lsnStep(),
                        "stages",
                        stages,
                        "trace",
                        TracePage.of(trace)));
    }

    private static Map<String, Object> table(AnswerTable table, Storyboard trace) {
        return Map.of(
                "orderRule", table.orderRule,
                "columns",
                        table.headings.stream()
                                .map(it -> Map.of("name", it.name(), "rule", it.rule(), "choices", it.choices()))
                                .toList(),
                "rows",
                        table.rows.stream()
                                .map(row -> Map.of(
                                        "step", trace.stepAbout(row.phase(), row.focus()),
                                        "after", row.after(),
                                        "cells",
                                                row.answers().stream()
                                                        .map(it -> Map.of(
                                                                "text",
                                                                it.text(),
                                                                "hint",
                                                                it.hint(),
                                                                "alsoRight",
                                                                it.alsoRight(),
                                                                "appended",
                                                                it.appended()))
                                                        .toList()))
                                .toList());
    }
}
