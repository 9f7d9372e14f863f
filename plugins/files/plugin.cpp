#include "core/document/document.h"
#include "core/io/zip_writer.h"
#include "core/plugin/qt_plugin.h"

namespace gusset {

/// The pipeline itself puts such files into a folder.
class FilesWriter : public QObject, public gusset::Writer {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Writer" FILE "plugin.json")
    Q_INTERFACES(gusset::Writer)

public:
    void write(const Document& document, io::Sink& sink, Context& context) const override
    {
        const std::vector<io::NamedFile>& files = std::get<FilesDocument>(document).files;
        if (files.empty()) {
            constexpr std::size_t emptyDirectory = 18;
            sink.write("PK\5\6" + std::string(emptyDirectory, '\0'));
            return;
        }
        io::ZipWriter zip(sink, context.options.text("output-name"), files.front().name);
        for (const io::NamedFile& file : files) {
            context.progress.throwIfCancelled();
            if (&file != &files.front())
                zip.begin(file.name);
            zip.write(file.bytes);
        }
        zip.finish();
    }
};

} // namespace gusset

#include "plugin.moc"
