package crashlab.replay.tracepage;

import crashlab.engine.Lsn;
import crashlab.replay.judge.Failure;
import crashlab.replay.judge.Finding;
import crashlab.replay.report.EventText;
import crashlab.replay.scenario.InitialState;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.text.Excerpt;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.RecordedRun;
import crashlab.replay.trace.Run;
import java.util.List;

/** Tells a scenario event by event, through its crashes, up to its end or its first wrong step. */
final class RunStory {
    private static final int MAX_TEXT = 1_200;

    private final Scenario scenario;
    private final List<RecordedRun> runs;
    private final Storyboard board;
    private final EngineMirror engine;
    private String phase = "Start";

    private RunStory(String title, Scenario scenario, List<RecordedRun> runs) {
        this.scenario = scenario;
        this.runs = runs;
        this.board = new Storyboard(title);
        this.engine =
                new EngineMirror(board, Labels.ENGINE, scenario.setup().method().keepsTables());
    }

    static Storyboard of(Scenario scenario, List<RecordedRun> runs) {
        RunStory story = new RunStory("No rule is broken", scenario, runs);
        story.tell(Integer.MAX_VALUE);
        return story.board;
    }

    static Storyboard of(Failure failure) {
        Finding finding = failure.finding();
        RunStory story = new RunStory("Rule broken: " + finding.rule().name(), failure.scenario(), failure.runs());
        story.tell(finding.event() + 1);
        if (finding.event() >= failure.lastRun().trace().events().size()) {
            story.board.step(story.phase, "The call does not return.", Lsn.NONE);
        }
        story.board.wrong(List.of(
                List.of("Rule", finding.rule().name() + ": " + finding.rule().statement()),
                List.of("Expected", Excerpt.of(finding.expected(), MAX_TEXT)),
                List.of("Actual", Excerpt.of(finding.actual(), MAX_TEXT)),
                List.of("Hint", (failure.sizeHint() + " " + finding.rule().hint()).strip())));
        return story.board;
    }

    private void tell(int eventsOfTheLastRun) {
        List<Step> script = scenario.steps();
        int firstStep = 0;
        for (int run = 0; run < runs.size() - 1; run++) {
            int crashAt = firstStep;
            while (!(script.get(crashAt) instanceof Step.Crash)) {
                crashAt++;
            }
            RecordedRun recorded = runs.get(run);
            begin(recorded.run(), run > 0);
            play(recorded, eventsBefore((Step.Crash) script.get(crashAt), crashAt - firstStep - 1, recorded));
            firstStep = crashAt + 1;
        }
        RecordedRun last = runs.get(runs.size() - 1);
        begin(last.run(), runs.size() > 1);
        play(last, Math.min(last.trace().events().size(), eventsOfTheLastRun));
    }

    // A run that was explored ran past its crash, so its trace is cut here.
    private static int eventsBefore(Step.Crash crash, int lastStep, RecordedRun recorded) {
        List<Event> events = recorded.trace().events();
        int step = 0;
        int diskOps = 0;
        for (int index = 0; index < events.size(); index++) {
            if (events.get(index) instanceof Event.Began began) {
                step = began.step();
                if (step > Math.max(0, lastStep)) {
                    return index;
                }
            } else if (step >= lastStep && events.get(index).changesDisk() && ++diskOps == crash.after()) {
                return index + 1;
            }
        }
        return events.size();
    }

    private void begin(Run run, boolean afterCrash) {
        Setup setup = run.setup();
        engine.powerOn(run.start(), setup.method().usesLogDevice(setup.test()));
        boolean initial = !afterCrash && !scenario.initial().equals(InitialState.NOTHING);
        if (afterCrash || initial) {
            board.divider("crash");
        }
        phase = afterCrash ? "Crash" : "Start";
        String master = run.start().master().isNone()
                ? ""
                : "; the master record names " + run.start().master();
        board.step(
                phase,
                afterCrash
                        ? "The power fails, and only what had reached the disk is left" + master + "."
                        : initial
                                ? "The test starts from this log and this disk" + master + "."
                                : "The database is new.",
                Lsn.NONE);
    }

    private void play(RecordedRun recorded, int count) {
        List<Event> events = recorded.trace().events();
        for (int index = 0; index < count; index++) {
            Event event = events.get(index);
            engine.apply(event);
            if (event instanceof Event.Began began) {
                enter(began, recorded.run());
            } else if (index == count - 1
                    || event instanceof Event.Recovered
                    || EventText.of(event).isPresent()) {
                Lsn focus = event instanceof Event.LogRead read
                        ? read.lsn()
                        : event instanceof Event.Appended ? engine.lastLsn() : Lsn.NONE;
                board.step(phase, sentence(event), focus);
            }
        }
    }

    private void enter(Event.Began began, Run run) {
        boolean scripted = began.phase() == Phase.STEP;
        phase = scripted ? "Running" : capitalized(began.phase().description());
        board.step(
                phase,
                scripted
                        ? "The test's next step is: "
                                + Excerpt.of(run.steps().get(began.step()).toString(), 200) + "."
                        : phase + " begins.",
                Lsn.NONE);
    }

    private static String sentence(Event event) {
        String text = EventText.of(event)
                .orElse(event instanceof Event.Recovered ? "the restart is complete" : "the call returns");
        boolean identifier = text.startsWith("flushedLsn") || text.startsWith("readMaster");
        return Excerpt.of(identifier ? text : capitalized(text), MAX_TEXT) + ".";
    }

    private static String capitalized(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
