package org.edgeboost.neo4j.gds;

/** Who asks, and on which database. */
record Caller(String user, boolean admin, String database) {}
