namespace OptiBench.Studies;

public static class WholeFile
{
    /// <summary>Writes beside the file and then renames, so that the file is replaced whole or not at all.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        var target = new FileInfo(path);

        // Renaming onto a device or a pipe would replace it.
        if (target.FullName.StartsWith("/dev/", StringComparison.Ordinal) && !target.FullName.StartsWith("/dev/shm/", StringComparison.Ordinal))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var destination = target.LinkTarget is null ? target.FullName : target.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(destination)!).FullName;
        var draft = Path.Combine(folder, $".optibench-{Guid.NewGuid():N}.part");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, destination, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static void WriteText(string path, string text) => Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
}
