/**
 * The code that nearly every call needs: reading a source, and the plainest command. The build
 * injects this file everywhere, so that esbuild puts that code in one file. It would otherwise
 * make some forty, and Node takes a millisecond to open each.
 */
import '../src/cli/trace/run.ts';
import '../src/formats/read/fa.ts';
