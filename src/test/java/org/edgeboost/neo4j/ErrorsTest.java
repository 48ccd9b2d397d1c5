package org.edgeboost.neo4j;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
  private static Client db;
  private static List<List<Object>> before;

  @BeforeAll
  static void load() {
    db = Client.karate();
    before = db.dump();
  }

  @AfterAll
  static void nothingWasWritten() {
    assertThat(db.dump()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          run({iteration: 5})                         | no key `iteration`. Did you mean `iterations`?
          run({labels: 'Member'})                     | Did you mean `nodeLabels`?
          run({`100%s`: 1})                           | no key `100%s`
          run({detector: 'louvian'})                  | not 'louvian'. Did you mean 'louvain'?
          run({linkPredictor: 'adamic'})              | Did you mean 'adamicAdar'?
          run({consensus: 'reweighted'})              | `consensus` must be 'auto', 'median' or 'threshold'
          run({nodeLabels: 'member'})                 | no label 'member', which `nodeLabels` names. Did you mean 'Member'?
          run({relationshipTypes: ['KNOW']})          | no relationship type 'KNOW', which `relationshipTypes` names. Did you mean 'KNOWS'?
          run({relationshipWeightProperty: 'facton'}) | no property 'facton', which `relationshipWeightProperty` names. Did you mean 'faction'?
          run({seedProperty: 'facton'})               | Did you mean 'faction'?
          run({seedProperty: 'faction'})              | but a seed is a whole number
          run({relationshipTypes: []})                | `relationshipTypes` must be a name or a list of one or more names
          run({nodeLabels: 'Zebra'})                  | which `nodeLabels` names. It has '
          run({resolution: 2})                        | Did you mean `gamma`?
          run({seed: 1})                              | Did you mean `randomSeed`?
          run({random_state: 1})                      | Did you mean `randomSeed`?
          run({weight: 'w'})                          | Did you mean `relationshipWeightProperty`?
          run({min_community_size: 2})                | Did you mean `minCommunitySize`?
          run({gamam: 2})                             | Did you mean `gamma`?
          run({topKay: 2})                            | Did you mean `topK`?
          stream({batchSize: 2})                      | Did you mean `writeBatchSize`? For that, call edgeboost.run, edgeboost.write or
          run({graphName: 'g'})                       | the first argument, which is called `graph`
          run({colour: 3})                            | no key `colour`. Its keys are attachStrays, cannotLinkTypes,
          run({detector: 'lpa'})                      | Did you mean 'labelPropagation'?
          run({detector: 'label_propagation'})        | Did you mean 'labelPropagation'?
          run({linkPredictor: 'adamic_adar_index'})   | Did you mean 'adamicAdar'?
          run({relationships: [{from: null}]})        | unknown key `from`. Did you mean `source`?
          run({relationships: [{colour: null}]})      | Its keys are `source`, `target` and `weight`.
          run({theta: 0.01})                          | 'louvain' would ignore `theta`. Remove it, or set `detector` to 'leiden'.
          run({readConcurrency: 2})                   | would ignore `readConcurrency`
          run({iterations: 0})                        | `iterations` must be a whole number from 1 to 10000, not 0.
          run({iterations: 2.5})                      | not 2.5.
          run({iterations: '50'})                     | not '50'.
          run({threshold: 0})                         | `threshold` must be above 0 and at most 1
          run({gamma: 0})                             | `gamma` must be a finite number above 0
          run({tolerance: -1})                        | `tolerance` must be a finite number of 0 or more
          run({imputationRatio: 11})                  | `imputationRatio` must be from 0 to 10
          run({ensembleTolerance: 2})                 | `ensembleTolerance` must be above 0 and at most 1
          run({imputationRatio: 0.0 / 0.0})           | not NaN.
          run({attachStrays: 'no'})                   | `attachStrays` must be true or false
          run({writeProperty: ''})                    | `writeProperty` must be a name
          run({topK: 1}, {TOPK: 1})                   | `topK` is given twice
          run(7)                                      | must be the name of a projection or a map, not 7.
          run(null)                                   | Pass {} for the whole database
          run({nodes: [1]})                           | `nodes` must hold nodes, but its item 0 is 1.
          run({relationships: [null, 'x']})           | its item 1 is 'x'.
          run({relationships: [{source: 1}]})         | `source` of item 0 of `relationships` must be a node, not 1.
          run({relationships: [{sorce: null}]})       | unknown key `sorce`. Did you mean `source`?
          run({relationships: [{source: null}]})      | needs one `source`, one `target`
          run({relationships: [], nodeLabels: 'A'})   | `relationships` takes the place of `nodeLabels`
          run('g', {nodes: []})                       | `nodes` and the projection 'g' each give the graph
          run({defaultWeight: 1})                     | `defaultWeight` would be ignored
          run({threshold: 0.5, consensus: 'auto'})    | `threshold` implies `consensus: 'threshold'`, and contradicts 'auto'
          run({attachStrays: false, consensus: 'auto'}) | `attachStrays: false` implies `consensus: 'threshold'`, and contradicts 'auto'
          run({detector: 'labelPropagation', gamma: 1}) | 'labelPropagation' would ignore `gamma`
          run({seedProperty: 'id', consecutiveIds: true}) | `consecutiveIds: true` would renumber
          run({writeProperty: 'edgeboostConfidence'}) | `writeProperty` and `confidenceProperty` are both 'edgeboostConfidence'
          run({relationshipTypes: 'KNOWS', writeRelationshipType: 'KNOWS'}) | 'KNOWS', which `relationshipTypes` also has as input
          run({writeRelationshipType: '*'})           | must name one type
          run({nodeCount: 1, relationshipCount: 1})   | would ignore `nodeCount`
          run.estimate({nodeCount: 1})                | Give both `nodeCount` and `relationshipCount`
          run.estimate({nodeCount: 3000000000, relationshipCount: 1}) | from 0 to 1000000000
          run.estimate({nodeCount: 1000000, relationshipCount: 1000000, topK: 5000}) | limited to 1,000,000,000 pairs
          write()                                     | edgeboost.write needs `writeProperty`
          write({writeProperty: 'c', topK: 3})        | would ignore `topK`, since it writes no pairs
          mutate({mutateProperty: 'c'})               | call edgeboost.write
          mutate('g')                                 | edgeboost.mutate needs `mutateProperty`
          stream({writeProperty: 'c'})                | edgeboost.stream would ignore `writeProperty`. Remove it, or call edgeboost.run or edgeboost.write.
          stats({includePartitions: true})            | would ignore `includePartitions`
          run({topK: 0, weightCutoff: 0.1})           | would ignore `weightCutoff`, since `topK: 0`
          coCommunity.stream({topK: 0, weightCutoff: 0.1}) | would ignore `weightCutoff`, since `topK: 0`
          links.stream({threshold: 0.5, consensus: 'median'}) | contradicts 'median'
          run({k: 3})                                 | no key `k`. Did you mean `communityCount`?
          run({max_cluster_size: 3})                  | Did you mean `maxCommunitySize`?
          run({upperDegreeCutoff: 3})                 | Did you mean `maxDegree`?
          stream({communityLabel: 'Topic'})           | Did you mean `writeCommunityLabel`? For that, call edgeboost.run
          run({maxCommunitySize: 0})                  | `maxCommunitySize` must be a whole number of 1 or more
          run({maxCommunitySize: 5, communityCount: 2}) | `communityCount` contradicts `maxCommunitySize`
          run({communityCount: 35})                   | 34
          run({firstCommunityId: -1})                 | `firstCommunityId` must be a whole number from 0 to
          run({warmStart: true})                      | `warmStart: true` needs `seedProperty`
          links.stream({seedProperty: 'id'})          | would ignore `seedProperty`, since it returns no ids
          links.stream({includeIntermediateCommunities: true}) | would ignore `includeIntermediateCommunities`
          run({includeHierarchy: true})               | To store levels, set `includeIntermediateCommunities: true`
          run({writeCommunityLabel: '*'})             | must name one label
          run({writeCommunityLabel: 'T', writeRelationshipType: 'IN_COMMUNITY'}) | Give the pairs another type
          run({writeToResultStore: true})             | `writeToResultStore` cannot be true
          run.estimate({nodeCount: 1000000, relationshipCount: 1, iterations: 2001}) | For 1,000,000 nodes, set it to 2000 or less
          links.stream({weightCutoff: 0.1})           | would ignore `weightCutoff`
          """)
  void aMistakeIsNamedWithWhatToChange(String call, String message) {
    db.error("CALL edgeboost." + call).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x: 1", "mode: 1", "detector: 'kmeans'", "detector: 'aa'", "nodeLabels: 'Zebra'"})
  void nothingIsOfferedThatIsNotNear(String key) {
    db.error("CALL edgeboost.stats({" + key + "})").doesNotContain("Did you mean");
  }

  @Test
  void theKeysOfTheConsensusAreTakenWhereTheyChangeTheRows() {
    assertThat(db.streamedPairs("{minCommunitySize: 5, threshold: 1, attachStrays: false}"))
        .isNotEmpty()
        .hasSizeLessThan(db.streamedPairs("{minCommunitySize: 5}").size());
    assertThat(
            db.table(
                """
                CALL edgeboost.thresholds.stream({threshold: 0.1}) YIELD threshold, chosen
                WHERE chosen RETURN threshold"""))
        .containsExactly(List.of(0.1));
  }

  @Test
  void aRelationshipBesideWeightedMapsIsToldOfTheWeightProperty() {
    db.error(
            """
            MATCH (a {id: 1})-[r]->(b {id: 2})
            CALL edgeboost.stats({relationships: [r, {source: a, target: b, weight: 2}]})
            YIELD exact RETURN exact""")
        .contains("is missing", "Set `relationshipWeightProperty`", "`defaultWeight`");
  }

  @Test
  void caseNullsAndWholeFloatsAreNoMistakes() {
    assertThat(db.streamed("{ITERATIONS: 20.0, Detector: 'LEIDEN', gamma: null}, {topK: null}"))
        .isEqualTo(db.streamed("{}, {iterations: 20, detector: 'leiden'}"))
        .isNotEqualTo(db.streamed("{}, null"));
  }

  @Test
  void theKeysOfGdsAreAcceptedWhereTheyChangeNothing() {
    assertThat(
            db.streamed(
                """
                {jobId: 'j', logProgress: false, sudo: true, consecutiveIds: true,
                 writeConcurrency: 8, includeIntermediateCommunities: false}"""))
        .isEqualTo(db.streamed(""));
  }

  /** The key of the nearest name does another job, and some would overwrite the user's data. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          property          | writeProperty  | edgeboost.explain.stream
          community         | communityCount | edgeboost.agreement
          partitionProperty | writeProperty  | pass its nodes as `nodes`
          similarityCutoff  | weightCutoff   | as `relationships`
          min_weight        | weightCutoff   | as `relationships`
          levels            | maxLevels      | filter its rows by `level`
          limit             | topK           | LIMIT
          n_neighbors       | topK           | cannot be set
          similarityMetric  | linkPredictor  | `featureMetrics`
          eps               | tolerance      | raise `gamma`
          degreeCutoff      | maxDegree      | no least degree
          minDegree         | maxDegree      | no least degree
          """)
  void aWordForAnotherJobGetsAdviceAndNoKey(String word, String wrongKey, String advice) {
    db.error("CALL edgeboost.run($0)", Map.of(word, 1))
        .contains("has no key `" + word + "`", advice)
        .doesNotContain("Did you mean", "`" + wrongKey + "`");
  }
}
