using System.Text.Unicode;

namespace ExactVoronoi.Formats.Readers.Shapefiles;

/// <summary>Finds the encoding of a .dbf file from its .cpg file, its language driver, or else its text.</summary>
internal static class DbaseEncoding
{
    /// <summary>What a .cpg file says when it means the code page of the computer that wrote it.</summary>
    private static readonly string[] Unstated = ["SYSTEM", "ANSI", "OEM"];

    /// <param name="path">The Shapefile.</param>
    /// <param name="stated">The text of the .cpg file, if there is one.</param>
    /// <param name="driver">The language driver in the header.</param>
    /// <param name="text">The names and the records.</param>
    /// <param name="options">Gets the warnings.</param>
    /// <exception cref="InputException">The .cpg file names no known code page.</exception>
    public static Encoding Choose(string path, string? stated, byte driver, Func<byte[]> text, ReadOptions options)
    {
        if (stated?.Split('/') is ["LDID", string number] && byte.TryParse(number, out byte named))
        {
            driver = named;
        }
        else if (stated is not null && !Unstated.Contains(stated, StringComparer.OrdinalIgnoreCase))
        {
            return CodePages.Named(stated) ?? throw new InputException(
                path, null, $"Its .cpg file names the unknown code page {Wording.Quote(stated)}. Give --encoding.");
        }

        byte[] bytes = text();
        if (PageOf(driver) is not int page || CodePages.Named($"{page}") is not Encoding encoding)
        {
            return CodePages.Guess(path, bytes, options);
        }

        // Some programs write a fixed driver whatever the text. Text of one byte a letter is hardly ever valid UTF-8.
        if (encoding.IsSingleByte && !Ascii.IsValid(bytes) && Utf8.IsValid(bytes))
        {
            options.Warn?.Invoke(
                $"{path}: The .dbf file names the code page {page}, but its text is valid UTF-8 and was read so. " +
                $"If that is wrong, give --encoding {page}.");
            return Encoding.UTF8;
        }

        return encoding;
    }

    // 0x57 is left out, since Esri writes it for any computer's own code page.
    private static int? PageOf(byte driver) => driver switch
    {
        0x01 or 0x09 or 0x0B or 0x0D or 0x0F or 0x11 or 0x15 or 0x18 or 0x19 or 0x1B => 437,
        0x6A or 0x86 => 737,
        0x02 or 0x0A or 0x0E or 0x10 or 0x12 or 0x14 or 0x16 or 0x1A or 0x1D or 0x25 or 0x37 => 850,
        0x1F or 0x22 or 0x23 or 0x40 or 0x64 or 0x87 => 852,
        0x6B or 0x88 => 857,
        0x24 => 860,
        0x67 => 861,
        0x1C or 0x6C => 863,
        0x08 or 0x17 or 0x66 => 865,
        0x26 or 0x65 => 866,
        0x50 or 0x7C => 874,
        0x13 or 0x7B => 932,
        0x4D or 0x7A => 936,
        0x4E or 0x79 => 949,
        0x4F or 0x78 => 950,
        0xC8 => 1250,
        0xC9 => 1251,
        0x03 or 0x58 or 0x59 => 1252,
        0xCB => 1253,
        0xCA => 1254,
        0x7D => 1255,
        0x7E => 1256,
        0xCC => 1257,
        0x04 => 10000,
        0x98 => 10006,
        0x96 => 10007,
        0x97 => 10029,
        _ => null,
    };
}
