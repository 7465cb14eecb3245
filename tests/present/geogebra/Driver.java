// Runs GeoGebra for compare.py. Each line of input is a request, with tabs between its words. The
// answer is a line for each object of the construction, or an error, and then "done".
import geogebra.CommandLineArguments;
import geogebra.kernel.GeoConic;
import geogebra.kernel.GeoElement;
import geogebra.kernel.GeoLine;
import geogebra.kernel.GeoNumeric;
import geogebra.kernel.GeoPoint;
import geogebra.kernel.GeoText;
import geogebra.main.Application;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.swing.JFrame;

public class Driver {
    /** Java asks this before it makes any connection. */
    static class Offline extends ProxySelector {
        @Override
        public List<Proxy> select(URI address) {
            throw new SecurityException("no network in this test");
        }

        @Override
        public void connectFailed(URI address, SocketAddress socket, IOException error) {}
    }

    static String valueOf(GeoElement object) {
        if (!object.isDefined()) {
            return "";
        }
        if (object instanceof GeoPoint point) {
            return point.getInhomX() + " " + point.getInhomY();
        }
        if (object instanceof GeoLine line) {
            return line.x + " " + line.y + " " + line.z;
        }
        if (object instanceof GeoConic circle) {
            return circle.getTranslationVector().x + " " + circle.getTranslationVector().y + " "
                    + circle.getCircleRadius();
        }
        if (object instanceof GeoNumeric number) {
            return Double.toString(number.getDouble());
        }
        return object instanceof GeoText text ? text.getTextString() : "";
    }

    static void obey(Application application, String[] words) throws Exception {
        switch (words[0]) {
            case "open" -> {
                try (InputStream file = new FileInputStream(words[1])) {
                    application.getXMLio().readZipFromInputStream(file, false);
                }
            }
            case "set" -> application.getGgbApi().setValue(words[1], Double.parseDouble(words[2]));
            case "move" -> application.getGgbApi().setCoords(
                    words[1], Double.parseDouble(words[2]), Double.parseDouble(words[3]));
            default -> throw new IllegalArgumentException(words[0]);
        }
    }

    public static void main(String[] args) throws IOException {
        ProxySelector.setDefault(new Offline());
        PrintStream answers = new PrintStream(System.out, false, StandardCharsets.UTF_8);
        System.setOut(System.err);
        Application application =
                new Application(new CommandLineArguments(new String[0]), new JFrame(), false);
        application.setErrorDialogsActive(false);
        BufferedReader requests =
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String request; (request = requests.readLine()) != null; ) {
            try {
                obey(application, request.split("\t"));
                for (Object entry :
                        application.getKernel().getConstruction().getGeoSetConstructionOrder()) {
                    GeoElement object = (GeoElement) entry;
                    answers.println(String.join("\t", object.getLabel(), object.getRawCaption(),
                            object.getXMLtypeString(),
                            Boolean.toString(object.isIndependent() && !object.isFixed()),
                            Boolean.toString(object.isEuclidianVisible()), valueOf(object)));
                }
            } catch (Exception | Error error) {
                answers.println("error " + error.toString().replace('\n', ' '));
            }
            answers.println("done");
            answers.flush();
        }
        System.exit(0);
    }
}
