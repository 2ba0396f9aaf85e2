using System.Buffers;
using System.Text.RegularExpressions;

namespace ExactVoronoi.Formats.Writers.Dxf;

/// <summary>Streams DXF's pairs of a group code and a value, and gives each object its handle.</summary>
internal sealed partial class TagWriter(Stream output) : IDisposable
{
    /// <summary>Above every handle. The header must state it before any is given out.</summary>
    public const string HandleSeed = "7FFFFFFF";

    private const int MaxTextBytes = 255;

    // Common characters that are never part of a code.
    private static readonly SearchValues<char> Plain =
        SearchValues.Create(" ,-./0123456789:ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz|");

    private readonly ByteBuffer pending = new();

    // The lower ones are for the fixed objects.
    private int lastHandle = 0xFF;

    /// <summary>Users' text on one line, with nothing in it that a CAD program would take for a code.</summary>
    /// <param name="text">The text.</param>
    /// <param name="shown">Whether it is drawn, where %%d is a degree sign and %&lt; starts a field.</param>
    public static string Escape(string text, bool shown)
    {
        if (text.Length <= MaxTextBytes - 3 && !text.AsSpan().ContainsAnyExcept(Plain))
        {
            return text;
        }

        var escaped = new StringBuilder();
        int bytes = 0;
        foreach (Match match in Character().Matches(text))
        {
            string part = match.Value switch
            {
                "^" => "^ ",
                "\\" when match.Groups["code"].Success => @"\U+005C",
                "%" when match.Groups["code"].Success && shown => "%%%",
                [char one] when char.IsControl(one) || char.IsSurrogate(one) || one is '\u2028' or '\u2029' => " ",
                string plain => plain,
            };
            if ((bytes += Encoding.UTF8.GetByteCount(part)) > MaxTextBytes - 3)
            {
                return escaped.Append("...").ToString();
            }

            escaped.Append(part);
        }

        return escaped.ToString();
    }

    public void Write(params ReadOnlySpan<(int Code, object Value)> tags)
    {
        foreach ((int code, object value) in tags)
        {
            AddCode(code);
            if (value is double number)
            {
                pending.AddText(number);
            }
            else
            {
                pending.Add(Convert.ToString(value, CultureInfo.InvariantCulture)!);
            }

            pending.Add("\r\n"u8);
        }
    }

    /// <summary>A point in the plane z = 0. The codes of y and z follow from that of x.</summary>
    public void Write(int code, Point point)
    {
        AddCode(code);
        pending.AddText(point.X);
        pending.Add("\r\n"u8);
        AddCode(code + 10);
        pending.AddText(point.Y);
        pending.Add("\r\n"u8);
        AddCode(code + 20);
        pending.Add("0\r\n"u8);
    }

    /// <summary>Starts an object.</summary>
    /// <param name="type">Such as LINE.</param>
    /// <param name="owner">The handle of what holds it.</param>
    /// <param name="handle">Its own handle, if other objects refer to it.</param>
    public void Start(string type, string owner, string? handle = null) => Write(
        (0, type),
        (type == "DIMSTYLE" ? 105 : 5, handle ?? (++lastHandle).ToString("X", CultureInfo.InvariantCulture)),
        (330, owner));

    public void Dispose() => pending.MoveTo(output);

    [GeneratedRegex(@"(?<code>\\(?=[UuMm]\+)|%(?=[%<])|(?<=%)%)|[\uD800-\uDBFF][\uDC00-\uDFFF]|(?s:.)")]
    private static partial Regex Character();

    /// <summary>Adds the line of a code, which stands at the right of three columns or more.</summary>
    private void AddCode(int code)
    {
        if (pending.Length >= 1 << 16)
        {
            pending.MoveTo(output);
        }

        Span<byte> line = pending.Extend(code < 1000 ? 5 : 6);
        "\r\n"u8.CopyTo(line[^2..]);
        for (int i = line.Length - 3; i >= 0; i--, code /= 10)
        {
            line[i] = (byte)(code > 0 || i == line.Length - 3 ? '0' + (code % 10) : ' ');
        }
    }
}
