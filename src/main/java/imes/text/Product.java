package imes.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The product's name and version. */
public final class Product {
    public static final String NAME = "IMES Planner";

    private Product() {}

    public static String version() {
        try (InputStream in = requireNonNull(Product.class.getResourceAsStream("/imes/product.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return properties.getProperty("version", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String nameAndVersion() {
        return NAME + " " + version();
    }
}
