package org.edgeboost.neo4j;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.UserAggregationFunction;
import org.neo4j.procedure.UserFunction;
import org.neo4j.procedure.memory.ProcedureMemory;

/** The functions. */
public class Functions {
  @Context public ProcedureMemory memory;

  /** For Neo4j, which makes one for each call. */
  public Functions() {}

  @UserFunction("edgeboost.version")
  @Description("Returns the version of the installed EdgeBoost plugin.")
  public String version() throws IOException {
    try (InputStream text =
        Objects.requireNonNull(Functions.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  @UserAggregationFunction("edgeboost.agreement")
  @Description(
      "Compares two labellings, such as found and known communities, and returns {nmi, ami, ari}."
          + " Each is 1 for equal groups. Rows with a null are left out.")
  public AgreementAggregator agreement() {
    return new AgreementAggregator(memory);
  }
}
