import { exerciseCiphers } from "./exercise.ts";

console.log(JSON.stringify(exerciseCiphers()));
