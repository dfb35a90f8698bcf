package imes.chart;

import java.awt.Color;
import java.util.function.IntBinaryOperator;

/** The colours of a chart, by role. They match the window's two themes; exports are light. */
public enum Theme {
    LIGHT(
            0xffffff, 0x24292f, 0x57606a, 0xeaeef2, 0xcf222e, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
            0x56b4e9, 0x7a5195, 0x8c6d31),
    DARK(
            0x0d1117, 0xe6edf3, 0x9198a1, 0x21262d, 0xf85149, 0x56b4e9, 0xf0883e, 0x2ec99b, 0xe39ac4, 0xf0d442,
            0x6e8efb, 0xb48ead, 0xc2a36b);

    private final int background;
    private final int text;
    private final int muted;
    private final int grid;
    private final int danger;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final int[] palette;

    /** The palette starts with Okabe and Ito's colours, which colour-blind readers can tell apart. */
    Theme(int background, int text, int muted, int grid, int danger, int... palette) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.danger = danger;
        this.palette = palette;
    }

    public Color background() {
        return new Color(background);
    }

    Color text() {
        return new Color(text);
    }

    Color muted() {
        return new Color(muted);
    }

    Color grid() {
        return new Color(grid);
    }

    Color danger() {
        return new Color(danger);
    }

    Color series(int index) {
        return new Color(palette[index % palette.length]);
    }

    /** An opaque tint of the background: {@code share} of the way to a colour. */
    Color tint(Color color, double share) {
        Color from = background();
        IntBinaryOperator mix = (a, b) -> (int) Math.round(a + share * (b - a));
        return new Color(
                mix.applyAsInt(from.getRed(), color.getRed()),
                mix.applyAsInt(from.getGreen(), color.getGreen()),
                mix.applyAsInt(from.getBlue(), color.getBlue()));
    }
}
