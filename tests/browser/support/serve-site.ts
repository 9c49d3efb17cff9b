import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";
import { buildForSubPath, buildRoot, exportToSubPath, siteFolders, SUB_PATH } from "./site.ts";

/**
 * Serves the site from one origin, at the root and (without solutions) under a sub-path. It returns at once, so
 * that the tests in Node run during the build, and a request waits until the build is done.
 */
export default async function serveSite(project) {
  const { isSweep } = project.getProvidedContext();
  const folders = siteFolders();
  const served = { root: folders.root, nested: isSweep ? folders.rebuilt : folders.exported };
  const ending = new AbortController();

  async function prepare() {
    await buildRoot(folders, ending.signal);
    await (isSweep ? buildForSubPath(folders, ending.signal) : exportToSubPath(folders));
    const [root, nested] = [sirv(served.root), sirv(served.nested)];
    return (request, response) => (request.url.startsWith(SUB_PATH) ? nested : root)(request, response);
  }
  const handler = prepare().catch(
    (error) => (_request, response) => response.writeHead(500).end(error.message),
  );

  const server = createServer(async (request, response) => (await handler)(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  project.provide("port", server.address().port);
  project.provide("folders", served);
  return async () => {
    ending.abort();
    await handler;
    server.close();
  };
}
