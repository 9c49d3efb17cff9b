import { once } from "node:events";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { beforeAll, inject } from "vitest";

beforeAll(async () => {
  const [response] = await once(get(`http://127.0.0.1:${inject("port")}/course.json`), "response");
  const body = await text(response);
  if (response.statusCode !== 200) throw new Error(`The site did not build. ${body}`);
});
