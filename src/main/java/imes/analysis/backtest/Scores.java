package imes.analysis.backtest;

/**
 * Three stocks against the same removals.
 *
 * @param today the spares that are owned, with what the plan's model promises for them
 * @param textbook the plan for single removals at each part's plain mean rate, known for certain, and shops with no limit
 */
public record Scores(Score plan, Score today, Score textbook) {
    public static final Scores NONE = new Scores(Score.NONE, Score.NONE, Score.NONE);

    public Scores plus(Scores other) {
        return new Scores(plan.plus(other.plan), today.plus(other.today), textbook.plus(other.textbook));
    }
}
