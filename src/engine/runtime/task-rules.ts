export interface TaskRules {
  readonly todo: boolean;
}
