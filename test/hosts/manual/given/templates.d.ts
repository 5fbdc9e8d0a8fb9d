declare module '*.tempile' {
  export default function page(data: object): string;
}
declare module '*.sakko' {
  export default function component(id?: string): HTMLElement;
}
declare module '*?to=react' {
  export default function Component(props: object): import('react').ReactNode;
}
