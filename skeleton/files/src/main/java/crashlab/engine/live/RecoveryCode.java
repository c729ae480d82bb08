package crashlab.engine.live;

import crashlab.engine.device.LogDevice;
import crashlab.engine.device.MasterDevice;
import crashlab.engine.log.LogManager;
import crashlab.engine.recovery.AnalysisPass;
import crashlab.engine.recovery.ForwardProcessing;
import crashlab.engine.recovery.RecoveryContext;
import crashlab.engine.recovery.RedoPass;
import crashlab.engine.recovery.UndoPass;
import java.util.function.BiFunction;
import java.util.function.Function;

/** How to build the five parts of an ARIES solution. */
public record RecoveryCode(
        BiFunction<LogDevice, MasterDevice, LogManager> log,
        Function<RecoveryContext, ForwardProcessing> forward,
        Function<RecoveryContext, AnalysisPass> analysis,
        Function<RecoveryContext, RedoPass> redo,
        Function<RecoveryContext, UndoPass> undo) {}
