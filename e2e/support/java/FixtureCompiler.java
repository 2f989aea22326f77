import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javax.tools.ToolProvider;

/** Runs javac for each line of tab-separated arguments, and answers with its status and output. */
public class FixtureCompiler {
  public static void main(String[] arguments) throws Exception {
    var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = requests.readLine()) != null; ) {
      var output = new ByteArrayOutputStream();
      int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, line.split("\t"));
      System.out.println(status + " " + Base64.getEncoder().encodeToString(output.toByteArray()));
    }
  }
}
