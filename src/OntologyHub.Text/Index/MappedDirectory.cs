using Lucene.Net.Store;
using OntologyHub.Store.Memory;

namespace OntologyHub.Text.Index;

/// <summary>
/// A folder whose files are read through memory maps. Lucene's own keeps a weak reference to each clone of an input, and every
/// term of a query makes clones, so the garbage collector then takes more time than the searches. Here the readers' reference
/// counts keep a file mapped while it is read. The shelf's lock file stands in for Lucene's lock.
/// </summary>
internal sealed class MappedDirectory(string path) : FSDirectory(new DirectoryInfo(path), NoLockFactory.GetNoLockFactory())
{
    public override IndexInput OpenInput(string name, IOContext context)
    {
        var location = Path.Combine(Directory.FullName, name);
        var file = new FileStream(location, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            return file.Length > 0 ? new Input(name, new MappedFile(file)) : throw new EndOfStreamException($"{name} is empty.");
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private sealed class Input(string name, MappedFile file) : IndexInput(name)
    {
        private readonly MappedRegion _bytes = file.Region;
        private long _position;
        private bool _isClone;

        public override long Position => _position;

        public override long Length => _bytes.Length;

        public override void Seek(long pos) => _position = pos;

        public override byte ReadByte() => Take(1)[0];

        public override void ReadBytes(byte[] b, int offset, int len) => Take(len).CopyTo(b.AsSpan(offset));

        public override object Clone()
        {
            var clone = (Input)base.Clone();
            clone._isClone = true;
            return clone;
        }

        protected override void Dispose(bool disposing)
        {
            if (disposing && !_isClone)
            {
                file.Dispose();
            }
        }

        private ReadOnlySpan<byte> Take(int count)
        {
            if (count > _bytes.Length - _position)
            {
                throw new EndOfStreamException($"{this} ends too soon.");
            }

            _position += count;
            return _bytes.From(_position - count)[..count];
        }
    }
}
