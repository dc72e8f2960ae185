using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Similarities;
using Lucene.Net.Util;

namespace OntologyHub.Text.Index;

/// <summary>For a search that goes by rank. BM25 would fill a table for each term, though no score is asked for.</summary>
internal sealed class NoScores : Similarity
{
    public override long ComputeNorm(FieldInvertState state) => 0;

    public override SimWeight ComputeWeight(
        float queryBoost, CollectionStatistics collectionStats, params TermStatistics[] termStats) => new Weight();

    public override SimScorer GetSimScorer(SimWeight weight, AtomicReaderContext context) => new Scorer();

    private sealed class Weight : SimWeight
    {
        public override float GetValueForNormalization() => 1;

        public override void Normalize(float queryNorm, float topLevelBoost)
        {
        }
    }

    private sealed class Scorer : SimScorer
    {
        public override float Score(int doc, float freq) => 0;

        public override float ComputeSlopFactor(int distance) => 1;

        public override float ComputePayloadFactor(int doc, int start, int end, BytesRef payload) => 1;
    }
}
