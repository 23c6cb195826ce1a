export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const whole = (value) => Math.round(value).toLocaleString('en-US');
