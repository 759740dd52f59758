import { precompile } from "@merlon/merlon";
import { exerciseCiphers, exercisePool } from "./exercise.ts";

precompile();

export default {
  async fetch({ method }: Request): Promise<Response> {
    if (method !== "POST") return new Response("Ready");
    return Response.json({ ciphers: exerciseCiphers(), pool: await exercisePool() });
  },
};
