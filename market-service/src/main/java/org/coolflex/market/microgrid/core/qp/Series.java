package org.coolflex.market.microgrid.core.qp;

/**
 * A variable for each step of a {@link BalanceProgram}. Each has finite limits, which may be equal, and costs
 * {@code price·x + weight·(x − target)²}. All of these start at zero.
 */
public final class Series {
    final double level;
    final double gain;
    final double draw;
    final double[] lower;
    final double[] upper;
    final double[] price;
    final double[] target;
    final double[] values;
    double weight;

    Series(int steps, double level, double gain, double draw) {
        this.level = level;
        this.gain = gain;
        this.draw = draw;
        lower = new double[steps];
        upper = new double[steps];
        price = new double[steps];
        target = new double[steps];
        values = new double[steps];
    }

    public void set(int step, double least, double most, double unitPrice) {
        lower[step] = least;
        upper[step] = most;
        price[step] = unitPrice;
    }

    /** Adds a cost on the squared distance from the targets. */
    public Series tracking(double[] targets, double squareWeight) {
        System.arraycopy(targets, 0, target, 0, target.length);
        weight = squareWeight;
        return this;
    }

    /** The solution, once the programme is solved. */
    public double[] values() {
        return values;
    }
}
