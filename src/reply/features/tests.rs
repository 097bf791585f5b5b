mod clip;
mod columns;
