using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ExactVoronoi.Formats.Text;

/// <summary>A growing piece of a file: text in UTF-8, or binary numbers, little-endian unless stated.</summary>
internal sealed class ByteBuffer
{
    private byte[] bytes = new byte[1 << 12];

    public int Length { get; private set; }

    public Span<byte> Written => bytes.AsSpan(0, Length);

    public void Clear() => Length = 0;

    /// <summary>Writes the content to a stream, and starts anew.</summary>
    public void MoveTo(Stream output)
    {
        output.Write(bytes, 0, Length);
        Clear();
    }

    /// <summary>Adds an ASCII character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(char character) => Extend(1)[0] = (byte)character;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> content) => content.CopyTo(Extend(content.Length));

    public void Add(string text) => Length += Encoding.UTF8.GetBytes(text, Spare(3 * text.Length));

    public void AddText(double number) => Length += DoubleText.Write(number, Spare(DoubleText.Capacity));

    public void AddInt32(int number) => BinaryPrimitives.WriteInt32LittleEndian(Extend(4), number);

    public void AddBigEndian(int number) => BinaryPrimitives.WriteInt32BigEndian(Extend(4), number);

    public void AddDoubles(double first, double second)
    {
        Span<byte> target = Extend(16);
        BinaryPrimitives.WriteDoubleLittleEndian(target, first);
        BinaryPrimitives.WriteDoubleLittleEndian(target[8..], second);
    }

    /// <summary>Adds so many bytes, for the caller to fill.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Extend(int count)
    {
        Span<byte> added = Spare(count);
        Length += count;
        return added;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Spare(int count)
    {
        if (count > bytes.Length - Length)
        {
            Grow(count);
        }

        return bytes.AsSpan(Length, count);
    }

    private void Grow(int count) =>
        Array.Resize(ref bytes, Math.Max(checked(Length + count), (int)Math.Min(2L * bytes.Length, Array.MaxLength)));
}
