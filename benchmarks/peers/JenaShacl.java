import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.ValidationReport;
import org.apache.jena.sparql.graph.GraphFactory;

/**
 * Reads one job a line: a report file to write, a shapes file and data files, with tabs between them. Validates each job as many
 * times as the argument says, and prints for each the milliseconds of every run.
 */
public class JenaShacl {
    public static void main(String[] arguments) throws Exception {
        var jobs = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = jobs.readLine()) != null;) {
            var files = line.split("\t");
            var shapes = Shapes.parse(read(files[1]));
            var data = read(Arrays.copyOfRange(files, 2, files.length));
            ValidationReport report = null;
            for (int run = 0; run < Integer.parseInt(arguments[0]); run++) {
                long start = System.nanoTime();
                report = ShaclValidator.get().validate(shapes, data);
                System.out.print((System.nanoTime() - start) / 1e6 + " ");
            }
            System.out.println();
            try (var output = Files.newOutputStream(Path.of(files[0]))) {
                RDFDataMgr.write(output, report.getGraph(), Lang.NTRIPLES);
            }
        }
    }

    private static Graph read(String... files) {
        var graph = GraphFactory.createDefaultGraph();
        for (var file : files) {
            RDFDataMgr.read(graph, file, "http://example.org/", Lang.TURTLE);
        }
        return graph;
    }
}
