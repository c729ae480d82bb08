package crashlab.engine.recovery;

/** The first pass of a restart. The engine calls both methods once, in this order. */
public interface AnalysisPass {
    /** Fills the two empty tables from the log. */
    void rebuildTables();

    /** The closing pass: ends the winners and aborts the transactions that were still running. */
    void closeTransactions();
}
